use std::collections::HashMap;
use std::panic::{self, AssertUnwindSafe};
use std::{error, fmt};

use unshift_embedding_tests::shop;
use unshift_runtime::{host, Coroutine, Datum, Error, ErrorKind, Handle, Procedure, Raise, Serde, Step};

#[derive(Debug, PartialEq)]
struct Unknown(String);

impl fmt::Display for Unknown {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "we have no {}", self.0)
    }
}

impl error::Error for Unknown {}

/// It borrows from the test, so it is not `'static`.
struct Till<'a> {
    prices: &'a HashMap<&'a str, i64>,
    notes: &'a mut Vec<String>,
}

host!(
    impl<'a> shop::Host for Till<'a> {
        fn price(&mut self, item: String) -> Result<i64, Raise> {
            match item.as_str() {
                "gift" => return Err(Raise::value(("free", 0))),
                "bomb" => panic!("on purpose"),
                _ => self.notes.push(item.clone()),
            }
            Ok(*self.prices.get(item.as_str()).ok_or(Unknown(item.clone()))?)
        }

        fn note(&mut self, mut level: u8, words: Vec<String>) {
            level *= 10;
            self.notes.push(format!("{level} {words:?}"));
        }

        fn shop_name(&self) -> &str {
            self.notes.first().map_or("Ada's", String::as_str)
        }

        fn is_in_stock(&self, _: Datum) -> bool {
            true
        }
    }
);

fn with_shop(test: impl FnOnce(&mut shop::Instance, &mut Till) -> Result<(), Error>) -> Vec<String> {
    let (prices, mut notes) = (HashMap::from([("tea", 3), ("cake", 5)]), Vec::new());
    let mut till = Till { prices: &prices, notes: &mut notes };
    test(&mut shop::Instance::new(&mut till).unwrap(), &mut till).unwrap();
    notes
}

#[test]
fn a_host_is_borrowed_for_a_call() {
    let notes = with_shop(|shop, till| {
        assert_eq!(shop.motto::<String>()?, "Shop at Ada's");
        assert_eq!(shop.with(till).total::<i64>(["tea", "cake", "tea"])?, 11);
        assert!(shop.with(till).is_stocked::<bool>(1)?);
        shop.with(till).note_all()
    });
    assert_eq!(notes, ["tea", "cake", "tea", r#"20 ["a", "b"]"#, "30 []"]);
}

#[test]
fn with_no_host_nothing_runs() {
    let notes = with_shop(|shop, till| {
        let price: Procedure = shop.with(till).pricer()?;
        let error = price.call::<i64>(shop, ("tea",)).unwrap_err();
        assert!(error.kind() == ErrorKind::MissingHost && error.message().contains("`price`"), "{error}");
        let mut order: Coroutine = shop.spawn_checkout(["tea"])?;
        assert_eq!(order.resume(shop, ()).unwrap_err().kind(), ErrorKind::MissingHost);
        assert!(!order.is_finished());
        assert_eq!(price.call::<i64>(&mut shop.with(till), ("cake",))?, 5);
        Ok(())
    });
    assert_eq!(notes, ["cake"]);
}

#[test]
fn a_hosts_error_is_raised_and_keeps_its_type() {
    with_shop(|shop, till| {
        let mut shop = shop.with(till);
        assert_eq!(shop.total_or::<i64>(["tea", "jam"], -1)?, -1);
        let error = shop.total::<i64>(["jam"]).unwrap_err();
        assert_eq!((error.message(), error.downcast_ref()), ("we have no jam", Some(&Unknown("jam".into()))));
        assert!(error.place().unwrap().contains("shop.sld"));
        assert_eq!(shop.total::<i64>([1]).unwrap_err().message(), "price: expected a string, got 1");
        assert_eq!(shop.raised_by::<(String, u8)>("gift")?, ("free".into(), 0));
        shop.raised_by::<Handle>("jam")?;

        assert!(panic::catch_unwind(AssertUnwindSafe(|| shop.total::<i64>(["bomb"]))).is_err());
        assert_eq!(shop.total::<i64>(["tea"])?, 3);
        Ok(())
    });
}

#[test]
fn a_coroutine_calls_the_host_that_resumes_it() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct Declined {
        total: i64,
    }
    with_shop(|shop, till| {
        let mut order: Coroutine<(String, i64), (String, i64)> = shop.spawn_checkout(["tea", "cake"])?;
        assert_eq!(order.resume(&mut shop.with(till), ())?, Step::Suspended(("approve".into(), 8)));
        let error = order.clone().resume(&mut shop.with(till), false).unwrap_err();
        assert_eq!(error.payload(shop), Ok(Serde(Declined { total: 8 })));

        let dearer = HashMap::from([("tea", 30), ("cake", 50)]);
        let mut later = Till { prices: &dearer, notes: &mut Vec::new() };
        assert_eq!(order.resume(&mut shop.with(&mut later), true)?, Step::Done(("shipped".into(), 80)));
        Ok(())
    });
}
