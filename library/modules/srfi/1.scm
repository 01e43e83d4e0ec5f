;;; SRFI 1: lists.

(export alist-cons alist-copy alist-delete alist-delete! any append append! append-map append-map! append-reverse append-reverse!
        assoc assq assv break break! caaaar caaadr caaar caadar caaddr caadr caar cadaar cadadr cadar caddar cadddr caddr cadr car
        car+cdr cdaaar cdaadr cdaar cdadar cdaddr cdadr cdar cddaar cddadr cddar cdddar cddddr cdddr cddr cdr circular-list
        circular-list? concatenate concatenate! cons cons* count delete delete! delete-duplicates delete-duplicates! dotted-list?
        drop drop-right drop-right! drop-while eighth every fifth filter filter! filter-map find find-tail first fold fold-right
        for-each fourth iota last last-pair length length+ list list-copy list-index list-ref list-tabulate list= lset-adjoin
        lset-diff+intersection lset-diff+intersection! lset-difference lset-difference! lset-intersection lset-intersection!
        lset-union lset-union! lset-xor lset-xor! lset<= lset= make-list map map! map-in-order member memq memv ninth not-pair?
        null-list? null? pair-fold pair-fold-right pair-for-each pair? partition partition! proper-list? reduce reduce-right
        remove remove! reverse reverse! second set-car! set-cdr! seventh sixth span span! split-at split-at! take take! take-right
        take-while take-while! tenth third unfold unfold-right unzip1 unzip2 unzip3 unzip4 unzip5 xcons zip)

;;; A procedure that may reuse its arguments does not, so that a continuation can re-enter it.

(define (xcons rest first) (cons first rest))
(define (not-pair? x) (not (pair? x)))
(define (dotted-list? x) (not (or (list? x) (circular-list? x))))
(define (car+cdr pair) (values (car pair) (cdr pair)))
(define (length+ items) (and (not (circular-list? items)) (length items)))
(define (null-list? items) (%check-start 'null-list? items) (null? items))

(define (%neighbours? related? items)
  (or (null? items) (every related? items (cdr items))))

(define (list= same? . lists)
  (%neighbours? (lambda (one other) (and (= (length one) (length other)) (every same? one other) #t)) lists))

;; These take a dotted list too.
(define (%pair-count items) (do ((rest items (cdr rest)) (count 0 (+ count 1))) ((not (pair? rest)) count)))
(define (take-right items count) (list-tail items (- (%pair-count items) count)))
(define (drop-right items count) (take items (- (%pair-count items) count)))

(define (unzip1 rows) (map car rows))
(define (unzip2 rows) (values (map car rows) (map cadr rows)))
(define (unzip3 rows) (values (map car rows) (map cadr rows) (map caddr rows)))
(define (unzip4 rows) (values (map car rows) (map cadr rows) (map caddr rows) (map cadddr rows)))
(define (unzip5 rows) (values (map car rows) (map cadr rows) (map caddr rows) (map cadddr rows) (map fifth rows)))

(define (reduce-right f default items)
  (if (null? items) default (fold-right f (last items) (drop-right items 1))))

(define (unfold-right stop? item next seed [tail '()])
  (let loop ((seed seed) (items tail))
    (if (stop? seed) items (let ((first (item seed))) (loop (next seed) (cons first items))))))

;; Each row has a pair of each list. All are found first, so that `f` may change them.
(define (%pair-rows lists)
  (if (every pair? lists) (cons lists (%pair-rows (map cdr lists))) '()))

(define (pair-fold f result items . more) (fold (%spread-before f) result (%pair-rows (cons items more))))
(define (pair-fold-right f result items . more) (fold-right (%spread-before f) result (%pair-rows (cons items more))))
(define (pair-for-each f items . more) (for-each (%spread f) (%pair-rows (cons items more))))

(define (remove unwanted? items) (filter-not unwanted? items))

(define take! take)
(define drop-right! drop-right)
(define split-at! split-at)
(define concatenate! concatenate)
(define append-reverse! append-reverse)
(define append-map! append-map)
(define partition! partition)
(define remove! remove)
(define take-while! take-while)
(define span! span)
(define break! break)
(define delete-duplicates! delete-duplicates)
(define alist-delete! alist-delete)

;;; Lists as sets.

(define (%within? same? small large) (every (lambda (item) (and (member item large same?) #t)) small))
(define (%flipped same?) (lambda (a b) (same? b a)))
(define (lset<= same? . lists) (%neighbours? (lambda (small large) (%within? same? small large)) lists))

(define (lset= same? . lists)
  (%neighbours? (lambda (one other) (and (%within? same? one other) (%within? (%flipped same?) other one))) lists))

(define (lset-adjoin same? items . more) (apply %shared-lset-adjoin (%flipped same?) items more))
(define (lset-union same? . lists) (apply %shared-lset-union (%flipped same?) lists))

(define (lset-diff+intersection same? items . lists)
  (partition (lambda (item) (not (any (lambda (others) (member item others same?)) lists))) items))

(define (lset-xor same? . lists)
  (reduce (lambda (items result)
            (receive (own shared) (lset-diff+intersection same? result items)
              (cond ((null? own) (lset-difference same? items result))
                    ((null? shared) (append items result))
                    (else (append-reverse (lset-difference same? items shared) own)))))
          '()
          lists))

(define lset-union! lset-union)
(define lset-intersection! lset-intersection)
(define lset-difference! lset-difference)
(define lset-xor! lset-xor)
(define lset-diff+intersection! lset-diff+intersection)
