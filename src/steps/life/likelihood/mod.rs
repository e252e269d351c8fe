//! The steps of the walk under the method `likelihood`.
