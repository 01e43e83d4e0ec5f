use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;
use std::thread;

use serde::{Deserialize, Serialize};
use unshift_embedding_tests::{basics, data};
use unshift_runtime::{Datum, Error, ErrorKind, FromScheme, Handle, Local, Opaque, Pair, Scope, Serde};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Payment {
    OnCredit,
    Cash(u32),
    Split(u32, u32),
    Charge { cents: u32, card: Option<String> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Order {
    id: u128,
    payments: Vec<Payment>,
    gift: Option<Option<bool>>,
    stock: BTreeMap<String, (char, f64)>,
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Expression {
    Number(i64),
    Add(Box<Expression>, Box<Expression>),
}

#[test]
fn serde_gives_the_documented_shapes_and_takes_them_back() -> Result<(), Error> {
    let mut m = data::Instance::new()?;
    let charge = Payment::Charge { cents: 5, card: None };
    let payments = vec![Payment::OnCredit, Payment::Cash(1), Payment::Split(2, 3), charge];
    let mut order = Order { id: 1 << 100, payments, gift: None, stock: [("tea".into(), ('t', 0.5))].into() };
    assert_eq!(
        m.written::<String>(Serde(&order))?,
        "((id . 1267650600228229401496703205376) (payments on-credit (cash 1) (split 2 3) \
         (charge (cents . 5) (card . #f))) (gift . #f) (stock . #hash((\"tea\" . (#\\t 0.5)))))"
    );
    for gift in [None, Some(None), Some(Some(false)), Some(Some(true))] {
        order.gift = gift;
        assert_eq!(m.same::<Serde<Order>>(Serde(&order))?.0, order);
    }
    let Serde(from_record) = m.make_charge::<Serde<Payment>>(7, "visa")?;
    assert_eq!(from_record, Payment::Charge { cents: 7, card: Some("visa".into()) });
    Ok(())
}

#[test]
fn types_that_ask_what_the_data_is_make_the_round_trip() -> Result<(), Error> {
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "type")]
    enum Event {
        Moved { to: Vec<Loose> },
    }
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Loose {
        Number(u64),
        Text(String),
    }
    let event = Event::Moved { to: vec![Loose::Number(u64::MAX), Loose::Text("home".into())] };
    assert_eq!(data::Instance::new()?.same(Serde(&event)), Ok(Serde(event)));
    Ok(())
}

#[test]
fn a_serde_error_tells_its_path() -> Result<(), Error> {
    let mut m = data::Instance::new()?;
    for (text, message) in [
        (
            "((payments on-credit (split 1 x)))",
            "at payments[1].split[1]: expected an exact integer from 0 to 4294967295, got x",
        ),
        ("((payments (charge (card . 1))))", "at payments[0].charge.card: expected a string, got 1"),
        ("((payments (charge)))", "at payments[0].charge: missing field `cents`"),
        ("((payments (cash 1 2)))", "at payments[0].cash: expected one item after the name, got (1 2)"),
        ("((stock (\"tea\" #\\t 1 2)))", "at stock[\"tea\"]: expected a list of length 2, got 3 items"),
        ("5", "expected a hash table or an association list, got 5"),
    ] {
        assert_eq!(m.parsed::<Serde<Order>>(text).unwrap_err().message(), message);
    }
    Ok(())
}

#[test]
fn depth_is_bounded_by_the_stack_alone() {
    let test = || -> Result<(), Error> {
        let (mut m, operands) = (data::Instance::new()?, if cfg!(target_os = "linux") { 5_000 } else { 200 });
        let Serde(sum): Serde<Expression> = m.left_sum(operands)?;
        assert_eq!(m.evaluate::<i64>(Serde(sum))?, operands * (operands + 1) / 2);
        let sum: Datum = m.left_sum(operands)?;
        assert_eq!(m.evaluate::<i64>(sum)?, operands * (operands + 1) / 2);
        let error = m.left_sum::<Serde<Expression>>(500_000).unwrap_err();
        assert!(error.message().contains("stack") && error.message().len() < 400, "{error}");
        let error = m.parsed::<Serde<Expression>>("#0=(add (number 1) #0#)").unwrap_err();
        assert!(error.message().contains("circular"), "{error}");
        Ok(())
    };
    thread::Builder::new().stack_size(32 << 20).spawn(test).unwrap().join().unwrap().unwrap();
}

/// The number of leaves of a tree of two-item lists.
#[derive(Debug)]
struct Leaves(usize);

impl FromScheme for Leaves {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        if i64::from_scheme(value, scope).is_ok() {
            return Ok(Leaves(1));
        }
        <(Leaves, Leaves)>::from_scheme(value, scope).map(|(left, right)| Leaves(left.0 + right.0))
    }
}

/// It would not end, if each level tried the levels below it twice.
#[test]
fn a_bad_leaf_is_found_at_once() -> Result<(), Error> {
    let mut m = data::Instance::new()?;
    assert_eq!([m.left_tree::<Leaves>(100, 0)?.0, m.right_tree::<Leaves>(100, 0)?.0], [101, 101]);
    for tree in [m.left_tree::<Leaves>(100, "bad"), m.right_tree(100, "bad")] {
        assert!(tree.unwrap_err().message().ends_with("got \"bad\""));
    }
    Ok(())
}

#[test]
fn a_pair_has_one_reading() -> Result<(), Error> {
    let mut m = data::Instance::new()?;
    let (_, as_tuple): (String, Datum) = m.parsed("(go (1))")?;
    let Pair(_, as_pair): Pair<String, Datum> = m.parsed("(go (1))")?;
    assert_eq!([as_tuple.to_string(), as_pair.to_string()], ["(1)", "((1))"]);
    assert_eq!(m.parsed::<(u8, Vec<u8>)>("(1 2)")?, (1, vec![2]));
    assert!(m.parsed::<Pair<u8, u8>>("(1 2)").is_err() && m.parsed::<Pair<u8, u8>>("#(1 2)").is_err());
    assert_eq!(m.written::<String>(Pair(1, 2))?, "(1 . 2)");
    Ok(())
}

#[test]
fn maps_are_tables() -> Result<(), Error> {
    let mut m = data::Instance::new()?;
    let mut squares: HashMap<String, u32> = (0..100).map(|n| (n.to_string(), n * n)).collect();
    let table: Handle = m.same(&squares)?;
    for n in 0..200 {
        assert_eq!(m.lookup::<Option<u32>>(&table, n.to_string())?, (n < 100).then_some(n * n));
        m.with::<()>(&table, n.to_string(), n)?;
        squares.insert(n.to_string(), n);
    }
    assert_eq!((m.size(&table)?, table.get(&mut m)?), (200, squares));
    assert_eq!(m.with::<BTreeMap<u8, u8>>(BTreeMap::<u8, u8>::new(), 1, 2)?, [(1, 2)].into());
    let both = BTreeMap::from([("a".to_owned(), 1), ("b".to_owned(), 2)]);
    assert_eq!(
        [m.persistent::<BTreeMap<_, _>>()?, m.parsed("((a . 1) (b . 2) (a . 3))")?],
        [both.clone(), both.clone()]
    );
    assert_eq!(basics::Instance::new()?.same(&both), Ok(both));
    Ok(())
}

#[test]
fn an_opaque_value_lives_as_long_as_scheme_has_it() -> Result<(), Error> {
    let (mut m, value) = (data::Instance::new()?, Opaque::new(vec![1, 2]));
    m.keep::<()>([&value])?;
    m.collect_garbage()?;
    let [back]: [Opaque<Vec<i32>>; 1] = m.kept()?;
    assert!(Arc::ptr_eq(&back.0, &value.0));
    assert_eq!(m.written::<String>(back)?, "#<opaque>");
    assert_eq!(m.kept::<[Opaque<u8>; 1]>().unwrap_err().kind(), ErrorKind::Conversion);
    m.keep::<()>(false)?;
    m.collect_garbage()?;
    assert_eq!(Arc::strong_count(&value.0), 1);
    Ok(())
}
