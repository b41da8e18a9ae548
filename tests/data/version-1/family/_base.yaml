frequency: 200 MHz
power: 1 kW
group: {members: members.csv}
