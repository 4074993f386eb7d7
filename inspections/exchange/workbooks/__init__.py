"""Read the sheets of a workbook as their author saw them. Only `workbook_child` runs this."""
