"""The local pages behind `colcheck serve`. Their addresses are no public interface."""
