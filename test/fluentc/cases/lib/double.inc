Let s be s + s.
