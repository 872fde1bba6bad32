"""The figures of a column's sheet, as inline SVG that the report's style sheet colours."""
