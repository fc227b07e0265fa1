Minimize
 cost: 2 north1 + 4 north2 + 5 north3 + 3 south1 + south2 + 3 south3
Subject To
 north: north1 + north2 + north3 <= 30
 south: south1 + south2 + south3 <= 25
 shop1: north1 + south1 >= 20
 shop2: north2 + south2 >= 15
 shop3: north3 + south3 >= 18
End
