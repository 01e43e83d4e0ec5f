;;; Making lists and taking them apart, under the names of SRFI 1 and Racket.

(define null '())
(define empty '())
(define nil '())
(define empty? null?)
(define null-list? null?)
(define cons? pair?)
(define proper-list? list?)
(define (atom? x) (not (or (pair? x) (null? x))))

;; Every pair is mutable.
(define mcons cons)
(define mcar car)
(define mcdr cdr)
(define mpair? pair?)
(define set-mcar! set-car!)
(define set-mcdr! set-cdr!)

;; For pairs of the library's that no program sees, which a module for Racket may therefore change.
(define (%set-own-car! pair x) (set-car! pair x))
(define (%set-own-cdr! pair x) (set-cdr! pair x))

(define (first items)
  (%check-pair 'first items)
  (car items))

(define (rest items)
  (%check-pair 'rest items)
  (cdr items))

(define (second items) (%item 'second items 1))
(define (third items) (%item 'third items 2))
(define (fourth items) (%item 'fourth items 3))
(define (fifth items) (%item 'fifth items 4))
(define (sixth items) (%item 'sixth items 5))
(define (seventh items) (%item 'seventh items 6))
(define (eighth items) (%item 'eighth items 7))
(define (ninth items) (%item 'ninth items 8))
(define (tenth items) (%item 'tenth items 9))

(define (%item who items index)
  (let loop ((rest items) (index index))
    (cond ((not (pair? rest)) (%wrong-type who "a longer list" items))
          ((= index 0) (car rest))
          (else (loop (cdr rest) (- index 1))))))

(define (last-pair items)
  (%check 'last-pair pair? "a list that is not empty" items)
  (if (circular-list? items) (%wrong-type 'last-pair "a list that ends" items))
  (let loop ((items items))
    (if (pair? (cdr items)) (loop (cdr items)) items)))

(define (last items)
  (%check-pair 'last items)
  (car (last-pair items)))

(define (take items count)
  (%check-natural 'take count)
  (let loop ((rest items) (count count))
    (cond ((= count 0) '())
          ((pair? rest) (cons (car rest) (loop (cdr rest) (- count 1))))
          (else (%wrong-type 'take "a longer list" items)))))

(define list-head take)
(define drop list-tail)
(define (split-at items count) (values (take items count) (list-tail items count)))
(define (sublist items start end) (list-tail (take items end) start))
(define (take-right items count) (list-tail items (%count-before 'take-right items count)))
(define (drop-right items count) (take items (%count-before 'drop-right items count)))

(define (%count-before who items count)
  (%check-list who items)
  (%check-natural who count)
  (if (< (length items) count) (%wrong-type who "a longer list" items) (- (length items) count)))

(define (except-last-pair items) (drop-right items 1))

(define (list-set items index x)
  (list-ref items index)
  (let copy ((items items) (index index))
    (if (= index 0) (cons x (cdr items)) (cons (car items) (copy (cdr items) (- index 1))))))

(define (list-update items index f) (list-set items index (f (list-ref items index))))

(define (cons* item . more)
  (let loop ((item item) (more more))
    (if (null? more) item (cons item (loop (car more) (cdr more))))))

(define list* cons*)

(define (concatenate lists) (apply append lists))
(define (append* items . more) (apply append (apply cons* items more)))
(define (append-reverse items tail) (fold cons tail items))
(define reverse! reverse)

(define (append! . lists)
  (reduce-right (lambda (front back) (if (null? front) back (begin (set-cdr! (last-pair front) back) front)))
                '()
                lists))

(define (circular-list item . more)
  (let ((items (cons item more)))
    (set-cdr! (last-pair items) items)
    items))

(define (flatten tree)
  (let walk ((tree tree) (after '()))
    (cond ((null? tree) after)
          ((pair? tree) (walk (car tree) (walk (cdr tree) after)))
          (else (cons tree after)))))

(define (add-between items separator)
  (%check-list 'add-between items)
  (if (null? items) '() (cdr (append-map (lambda (item) (list separator item)) items))))

(define (cartesian-product . lists)
  (fold-right (lambda (items rows) (append-map (lambda (item) (map (lambda (row) (cons item row)) rows)) items))
              '(())
              lists))

;; In the orders that Racket gives them.
(define (permutations items)
  (%check-list 'permutations items)
  (if (null? items)
      '(())
      (append-map (lambda (index)
                    (map (lambda (front) (append front (list (list-ref items index))))
                         (permutations (append (take items index) (list-tail items (+ index 1))))))
                  (reverse (iota (length items))))))

(define combinations
  (case-lambda
    ((items)
     (%check-list 'combinations items)
     (fold (lambda (item subsets) (append subsets (map (lambda (subset) (append subset (list item))) subsets)))
           '(())
           items))
    ((items size)
     (%check-list 'combinations items)
     (%check-natural 'combinations size)
     (let choose ((items items) (size size) (chosen '()) (later '()))
       (cond ((= size 0) (cons (reverse chosen) later))
             ((null? items) later)
             (else (let ((without (choose (cdr items) size chosen later)))
                     (choose (cdr items) (- size 1) (cons (car items) chosen) without))))))))

(define iota
  (case-lambda
    ((count) (iota count 0 1))
    ((count start) (iota count start 1))
    ((count start step)
     (%check-natural 'iota count)
     (let loop ((index (- count 1)) (items '()))
       (if (< index 0) items (loop (- index 1) (cons (+ start (* index step)) items)))))))

(define range
  (case-lambda
    ((end) (range 0 end 1))
    ((start end) (range start end 1))
    ((start end step)
     (%check 'range real? "a real number" start)
     (%check 'range real? "a real number" end)
     (if (eqv? step 0) (%wrong-type 'range "a step other than 0" step))
     (let loop ((next start) (items '()))
       (if (if (< step 0) (> next end) (< next end))
           (loop (+ next step) (cons next items))
           (reverse items))))))

(define (inclusive-range start end [step 1])
  (let ((items (range start end step)))
    (if (= (+ start (* step (length items))) end) (append items (list end)) items)))

(define (shuffle items)
  (%check-list 'shuffle items)
  (map cdr (sort (map (lambda (item) (cons (%random) item)) items) (lambda (a b) (< (car a) (car b))))))
