"""From results to the terminal, JSON, HTML and workbooks."""
