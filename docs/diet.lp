\ The cheapest meal with enough energy and protein.
Minimize
 cost: 0.6 bread + 1.5 beans + 2.4 cheese
Subject To
 energy: 250 bread + 120 beans + 400 cheese >= 900
 protein: 8 bread + 9 beans + 25 cheese >= 45
Bounds
 bread <= 2.5
End
