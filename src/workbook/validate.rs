//! Checks a workbook as its author would want it checked.
