//! Block diagrams and their exact reliability.
