"""The column description: its keys, notation and model."""
