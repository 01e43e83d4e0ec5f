;;; (rnrs lists), of R6RS.

(export assoc assp assq assv cons* exists filter find fold-left fold-right for-all member memp memq memv partition remove remp
        remq remv)
