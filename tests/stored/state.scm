(begin (put 20) (put (+ (get) 1)) (display (* 2 (get))))
