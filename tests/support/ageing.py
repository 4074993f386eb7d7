"""Histories of classes by year, whose back-test can be worked out by hand."""

#: Of 50 in class 3, a tenth worsen in 2019, and 30 of the other 45 in 2020.
QUICKENING = [{2018: 3, 2019: 3 + (number < 5), 2020: 3 + (number < 35)} for number in range(50)]
