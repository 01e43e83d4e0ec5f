;;; SRFI 133: vectors.

(export list->vector make-vector reverse-list->vector reverse-vector->list string->vector vector vector->list vector->string
        vector-any vector-append vector-append-subvectors vector-binary-search vector-concatenate vector-copy vector-copy!
        vector-count vector-cumulate vector-empty? vector-every vector-fill! vector-fold vector-fold-right vector-for-each
        vector-index vector-index-right vector-length vector-map vector-map! vector-partition vector-ref vector-reverse!
        vector-reverse-copy vector-reverse-copy! vector-set! vector-skip vector-skip-right vector-swap! vector-unfold
        vector-unfold! vector-unfold-right vector-unfold-right! vector= vector?)

(define (%listed items range) (apply vector->list items range))
(define (%columns vectors) (map vector->list vectors))

(define (vector-unfold f count . seeds)
  (%check-natural 'vector-unfold count)
  (list->vector (%unfolded f (iota count) seeds)))

(define (vector-unfold-right f count . seeds)
  (reverse-list->vector (%unfolded f (reverse (iota count)) seeds)))

(define (%unfolded f indices seeds)
  (if (null? indices)
      '()
      (receive (item . seeds) (apply f (car indices) seeds) (cons item (%unfolded f (cdr indices) seeds)))))

(define (vector-unfold! f items start end . seeds)
  (vector-copy! items start (list->vector (%unfolded f (range start end) seeds))))

(define (vector-unfold-right! f items start end . seeds)
  (vector-copy! items start (reverse-list->vector (%unfolded f (reverse (range start end)) seeds))))

(define (reverse-vector->list items . range) (reverse (%listed items range)))
(define (reverse-list->vector items) (list->vector (reverse items)))
(define (vector-reverse-copy items . range) (reverse-list->vector (%listed items range)))
(define (vector-reverse-copy! target at items . range) (vector-copy! target at (apply vector-reverse-copy items range)))
(define (vector-reverse! items . range) (apply vector-reverse-copy! items (if (pair? range) (car range) 0) items range))
(define (vector-concatenate vectors) (apply vector-append vectors))

(define (vector-append-subvectors . parts)
  (vector-concatenate (unfold null? (lambda (rest) (apply vector-copy (take rest 3))) cdddr parts)))

(define (vector= same? . vectors)
  (or (null? vectors)
      (every (lambda (one other) (and (= (vector-length one) (vector-length other)) (vector-every same? one other) #t))
             vectors
             (cdr vectors))))

(define (vector-fold f result . vectors) (apply fold-left f result (%columns vectors)))
(define (vector-fold-right f result . vectors) (fold (lambda (row result) (apply f result row)) result (%backwards vectors)))
(define (%backwards vectors) (reverse (apply zip (%columns vectors))))
(define (vector-count test . vectors) (apply count test (%columns vectors)))
(define (vector-any test . vectors) (apply any test (%columns vectors)))
(define (vector-every test . vectors) (apply every test (%columns vectors)))
(define (vector-index test . vectors) (apply list-index test (%columns vectors)))
(define (vector-skip test . vectors) (apply vector-index (negate test) vectors))
(define (vector-skip-right test . vectors) (apply vector-index-right (negate test) vectors))

(define (vector-index-right test . vectors)
  (let* ((rows (%backwards vectors)) (index (list-index (%spread test) rows)))
    (and index (- (length rows) index 1))))

(define (vector-cumulate f result items)
  (reverse-list->vector (drop-right (vector-fold (lambda (results item) (cons (f (car results) item) results)) (list result) items) 1)))

(define (vector-partition keep? items)
  (receive (kept dropped) (partition keep? (vector->list items))
    (values (list->vector (append kept dropped)) (length kept))))

(define (vector-binary-search items x compare)
  (let search ((start 0) (end (vector-length items)))
    (and (< start end)
         (let* ((middle (quotient (+ start end) 2)) (order (compare (vector-ref items middle) x)))
           (cond ((zero? order) middle) ((positive? order) (search start middle)) (else (search (+ middle 1) end)))))))
