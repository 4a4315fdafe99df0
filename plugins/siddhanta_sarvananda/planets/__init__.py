"""The seven planets (I.3, II.4): ellipses round the Sun, with anomalies from the aphelion."""
