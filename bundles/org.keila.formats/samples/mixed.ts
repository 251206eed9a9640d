[Version] 2.0
# MHz Z RI R 50
[Number of Ports] 3
[Number of Frequencies] 1
[Reference] 50 50
75
[Matrix Format] Upper
[Mixed-Mode Order] D1,2 C1,2 S3
[Begin Information]
Made up for a test
[End Information]
[Network Data]
100 90 1 2 0 3 0
40 2 4 0
70 3
[End]
