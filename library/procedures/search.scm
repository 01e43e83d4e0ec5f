;;; Searching lists, and keeping some of their items.

(define member
  (case-lambda
    ((x items) (%primitive-member x items))
    ((x items same?)
     (%check-list 'member items)
     (find-tail (lambda (item) (same? x item)) items))))

(define assoc
  (case-lambda
    ((key entries) (%primitive-assoc key entries))
    ((key entries same?)
     (%check-alist 'assoc entries)
     (find (lambda (entry) (same? key (car entry))) entries))))

(define (%check-alist who entries)
  (if (not (and (list? entries) (every pair? entries))) (%wrong-type who "a list of pairs" entries)))

(define (assf wanted? entries)
  (%check-alist 'assf entries)
  (find (lambda (entry) (wanted? (car entry))) entries))

(define (assq-ref entries key) (cond ((assq key entries) => cdr) (else #f)))
(define (assv-ref entries key) (cond ((assv key entries) => cdr) (else #f)))
(define (assoc-ref entries key) (cond ((assoc key entries) => cdr) (else #f)))
(define (acons key value entries) (cons (cons key value) entries))
(define alist-cons acons)
(define (alist-copy entries) (map (lambda (entry) (cons (car entry) (cdr entry))) entries))
(define (alist-delete key entries [same? equal?]) (filter-not (lambda (entry) (same? key (car entry))) entries))
(define (assq-set! entries key value) (%entry-set! (assq key entries) entries key value))
(define (assv-set! entries key value) (%entry-set! (assv key entries) entries key value))
(define (assoc-set! entries key value) (%entry-set! (assoc key entries) entries key value))

(define (%entry-set! entry entries key value)
  (if entry (begin (set-cdr! entry value) entries) (acons key value entries)))

;; It may stop early, so it checks only as much of the list as it needs.
(define (find-tail wanted? items)
  (let loop ((rest items))
    (cond ((pair? rest) (if (wanted? (car rest)) rest (loop (cdr rest))))
          ((null? rest) #f)
          (else (%wrong-type 'find-tail "a list" items)))))

(define memf find-tail)

(define (find wanted? items)
  (%check-start 'find items)
  (let ((rest (find-tail wanted? items)))
    (and rest (car rest))))

(define findf find)

(define-syntax-rule (%check-start who items)
  (%foreseeing (if (not (or (pair? items) (null? items))) (%wrong-type who "a list" items))))

(define any
  (case-lambda
    ((test items)
     (%check-start 'any items)
     (let loop ((items items))
       (cond ((null? items) #f)
             ((null? (cdr items)) (test (car items)))
             (else (or (test (car items)) (loop (cdr items)))))))
    ((test items . more) (any (%spread test) (%rows 'any items more)))))

(define every
  (case-lambda
    ((test items)
     (%check-start 'every items)
     (let loop ((items items))
       (cond ((null? items) #t)
             ((null? (cdr items)) (test (car items)))
             (else (and (test (car items)) (loop (cdr items)))))))
    ((test items . more) (every (%spread test) (%rows 'every items more)))))

(define ormap any)
(define andmap every)
(define exists any)
(define for-all every)

(define count
  (case-lambda
    ((test items)
     (%check-list 'count items)
     (fold (lambda (item total) (if (test item) (+ total 1) total)) 0 items))
    ((test items . more) (count (%spread test) (%rows 'count items more)))))

(define list-index
  (case-lambda
    ((wanted? items)
     (%check-start 'list-index items)
     (let loop ((items items) (index 0))
       (cond ((null? items) #f)
             ((wanted? (car items)) index)
             (else (loop (cdr items) (+ index 1))))))
    ((wanted? items . more) (list-index (%spread wanted?) (%rows 'list-index items more)))))

(define (index-where items wanted?) (list-index wanted? items))
(define (index-of items x [same? equal?]) (list-index (lambda (item) (same? item x)) items))

(define (argmin measure items) (%best 'argmin < measure items))
(define (argmax measure items) (%best 'argmax > measure items))

(define (%best who better? measure items)
  (if (not (and (pair? items) (list? items))) (%wrong-type who "a list that is not empty" items))
  (let loop ((best (car items)) (score (measure (car items))) (items (cdr items)))
    (if (null? items)
        best
        (let ((next (measure (car items))))
          (if (better? next score) (loop (car items) next (cdr items)) (loop best score (cdr items)))))))

;;; Keeping and dropping.

(define (filter keep? items)
  (%check-list 'filter items)
  (let loop ((items items))
    (cond ((null? items) '())
          ((keep? (car items)) (cons (car items) (loop (cdr items))))
          (else (loop (cdr items))))))

(define (filter-not drop? items)
  (%check-list 'filter-not items)
  (filter (lambda (item) (not (drop? item))) items))

(define filter! filter)
(define remp filter-not)

(define (partition keep? items)
  (%check-list 'partition items)
  (let loop ((items items) (kept '()) (dropped '()))
    (cond ((null? items) (values (reverse kept) (reverse dropped)))
          ((keep? (car items)) (loop (cdr items) (cons (car items) kept) dropped))
          (else (loop (cdr items) kept (cons (car items) dropped))))))

;; SRFI 1 drops every item that passes a test; Racket drops the first that equals a value.
(define remove
  (case-lambda
    ((x items)
     (%check-list 'remove items)
     (if (and (procedure? x) (not (memq x items))) (filter-not x items) (remove x items equal?)))
    ((x items same?)
     (%check-list 'remove items)
     (let loop ((items items))
       (cond ((null? items) '())
             ((same? x (car items)) (cdr items))
             (else (cons (car items) (loop (cdr items)))))))))

(define (remq x items) (remove x items eq?))
(define (remv x items) (remove x items eqv?))
(define (remove* unwanted items) (filter-not (lambda (item) (member item unwanted)) items))

(define delete
  (case-lambda
    ((x items) (delete x items equal?))
    ((x items same?)
     (%check-list 'delete items)
     (filter-not (lambda (item) (same? x item)) items))))

(define delete! delete)
(define (delq x items) (delete x items eq?))

(define delete-duplicates
  (case-lambda
    ((items)
     (%check-list 'delete-duplicates items)
     (let ((seen (make-hash)))
       (filter (lambda (item) (and (not (hash-has-key? seen item)) (begin (hash-set! seen item #t) #t)))
               items)))
    ((items same?)
     (%check-list 'delete-duplicates items)
     (reverse (fold (lambda (item kept) (if (any (lambda (old) (same? old item)) kept) kept (cons item kept)))
                    '()
                    items)))))

(define remove-duplicates delete-duplicates)

(define (check-duplicates items)
  (%check-list 'check-duplicates items)
  (let ((seen (make-hash)))
    (find (lambda (item) (or (hash-has-key? seen item) (begin (hash-set! seen item #t) #f))) items)))

(define (group-by key items)
  (%check-list 'group-by items)
  (let ((keys (map key items))
        (groups (make-hash)))
    (for-each (lambda (key item) (hash-set! groups key (cons item (hash-ref groups key '())))) keys items)
    (map (lambda (key) (reverse (hash-ref groups key))) (delete-duplicates keys))))

(define (take-while keep? items)
  (%check-start 'take-while items)
  (let loop ((items items))
    (if (and (not (null? items)) (keep? (car items))) (cons (car items) (loop (cdr items))) '())))

(define (drop-while drop? items)
  (%check-start 'drop-while items)
  (let loop ((items items))
    (if (and (not (null? items)) (drop? (car items))) (loop (cdr items)) items)))

(define (takef items keep?) (take-while keep? items))
(define (dropf items drop?) (drop-while drop? items))

(define (span keep? items)
  (let ((front (take-while keep? items)))
    (values front (list-tail items (length front)))))

(define (break stop? items)
  (span (lambda (item) (not (stop? item))) items))

(define (splitf-at items keep?) (span keep? items))

;;; Lists as sets, from SRFI 1.

(define (lset-adjoin same? items . more)
  (fold (lambda (item items) (if (member item items same?) items (cons item items))) items more))

(define (lset-union same? . lists)
  (reduce (lambda (more items) (if (null? items) more (apply lset-adjoin same? items more))) '() lists))

(define (lset-intersection same? items . lists)
  (filter (lambda (item) (every (lambda (others) (member item others same?)) lists)) items))

(define (lset-difference same? items . lists)
  (filter-not (lambda (item) (any (lambda (others) (member item others same?)) lists)) items))
