"""CSV files and workbooks as tables of text, whatever they are about."""
