# The dipoles come from a spreadsheet's export.
title: Unevenly spaced row
frequency: 435 MHz
group:
  members: listed-members.csv
