(display (catch (+ 1 (reset (throw 5)))))
(display (reset (* 2 (peek k (k 3)))))
(display (reset (+ 1 (drop 7))))
(display (reset0 (shift0 k 8)))
