"""Forecast condition and choose maintenance, without Django.

`history` turns ratings into steps, `chain` fits a Markov chain to them, `backtest` tries it on the
last years, and `outlook` runs it forward. `gains` says what a measure is worth, and `choosing`
spends a budget on measures.
"""
