;;; An order, from start to end. Each `suspend` is a request to a service, and a refusal is raised there.

(define (field record name) (cdr (assq name record)))

(define (total items)
  (apply + (map (lambda (item) (* (field item 'cents) (field item 'count))) items)))

;; The stock is released however the body ends, but not while it merely waits.
(define (with-stock-held items body)
  (let ((hold (suspend `(hold ,(map (lambda (item) (field item 'name)) items)))))
    (dynamic-wind (lambda () #f) body (lambda () (suspend `(release ,hold))))))

;; Gives the outcome of an order.
(define (fulfil order)
  (guard (refusal ((error-object? refusal) `(refused ,(error-object-message refusal))))
    (with-stock-held (field order 'items)
      (lambda ()
        (let ((receipt (suspend `(charge ,(total (field order 'items))))))
          (guard (failure (#t (suspend `(refund ,receipt)) (raise failure)))
            `(shipped (receipt . ,receipt) (parcel . ,(suspend `(ship ,(field order 'address)))))))))))
