//! Maximum-likelihood estimates from failures and suspensions.
