//! Derivatives and integrals in closed form.
