;;; With no after thunk to run, an operator goes straight to the delimiter that it has found.

[(within t rest body)] = (λ (c) (λ (mc) (λ (lc) (((body send-propagate) #f) rest))))
