;;; Walking vectors with a procedure.

(define vector-map
  (case-lambda
    ((f items)
     (%check 'vector-map vector? "a vector" items)
     (build-vector (vector-length items) (lambda (index) (f (vector-ref items index)))))
    ((f items . more) (list->vector (map (%spread f) (%vector-rows 'vector-map items more))))))

(define vector-for-each
  (case-lambda
    ((f items)
     (%check 'vector-for-each vector? "a vector" items)
     (do ((index 0 (+ index 1)))
         ((= index (vector-length items)))
       (f (vector-ref items index))))
    ((f items . more) (for-each (%spread f) (%vector-rows 'vector-for-each items more)))))

(define (%vector-rows who items more)
  (let ((lists (map (lambda (items) (%check who vector? "a vector" items) (vector->list items))
                    (cons items more))))
    (%rows who (car lists) (cdr lists))))

;; Through a list, so that each return gives a vector of its own.
(define (build-vector count f)
  (%check-natural 'build-vector count)
  (list->vector (build-list count f)))

(define make-initialized-vector build-vector)
(define subvector vector-copy)
(define vector-immutable vector)
(define (vector-map! f items . more) (vector-copy! items 0 (apply vector-map f items more)))
(define (vector-filter keep? items) (list->vector (filter keep? (vector->list items))))
(define (vector-count test items) (count test (vector->list items)))

(define (vector-member x items) (index-of (vector->list items) x))
(define (vector-index wanted? items) (list-index wanted? (vector->list items)))
(define (vector-fold f result items) (fold-left f result (vector->list items)))
(define (vector-take items count) (vector-copy items 0 count))
(define (vector-drop items count) (vector-copy items count))
(define (vector-empty? items) (= (vector-length items) 0))

(define (vector-grow items count)
  (let ((larger (make-vector count)))
    (vector-copy! larger 0 items)
    larger))

(define (vector-swap! items one other)
  (let ((item (vector-ref items one)))
    (vector-set! items one (vector-ref items other))
    (vector-set! items other item)))
