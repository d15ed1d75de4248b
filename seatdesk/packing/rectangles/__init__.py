"""The two-dimensional knapsack: the most valuable rectangles that fit one sheet, none of them turned."""
