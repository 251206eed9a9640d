"""From an export to feeds and a chart: python correct_feeds.py ../dipoles/data/matched.csv"""
import sys

import keila

result = keila.compensate(sys.argv[1], spacing="0.3lambda", target="isotropic", sector="-90:90")
print("Feed:", result["feed"].round(3))
print(f"Correlation: {result['correlation.after']:.5f}")
result.save("feeds.csv")
result.charts["patterns"].save("patterns.png")
