;;; racket/vector.

(export vector-append vector-argmax vector-argmin vector-copy vector-count vector-drop vector-drop-right vector-empty?
        vector-filter vector-filter-not vector-map vector-map! vector-member vector-memq vector-memv vector-set*! vector-sort
        vector-sort! vector-split-at vector-split-at-right vector-take vector-take-right)
