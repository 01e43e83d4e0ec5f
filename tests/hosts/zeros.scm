;; Zero has an angle, and is its own least multiple.
(write (list (angle 0) (lcm 0 0) (lcm 4 6) (lcm)))
