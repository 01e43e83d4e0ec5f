;;; (ice-9 q), of Guile.

(export deq! enq! make-q q-empty-check q-empty? q-front q-length q-pop! q-push! q-rear q-remove! q? sync-q!)
