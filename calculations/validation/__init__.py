"""Cases with known answers, and the page that runs them."""
