"""Describes every key of a spec. `python -m dipolreport.schema_writer` makes the schema of it."""
