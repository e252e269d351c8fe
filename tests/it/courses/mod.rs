//! The SUSU coursework and the calculators.
