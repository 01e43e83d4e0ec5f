//! The numeric tower against `num-bigint` and `num-rational`.

use num_bigint::{BigInt, Sign};
use num_integer::Integer as _;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use unshift_runtime::number::{Integer, Number, Ratio, Rounding};

fn ours(theirs: &BigInt) -> Integer {
    Integer::from_limbs(theirs.is_negative(), theirs.to_u64_digits().1)
}

fn our_ratio(theirs: &BigRational) -> Number {
    Ratio::coprime(ours(theirs.numer()), ours(theirs.denom())).into()
}

/// Rich in the limbs at which carries and guessed quotients go wrong.
fn integers(lengths: std::ops::Range<usize>) -> impl Strategy<Value = BigInt> + Clone {
    (lengths, any::<u64>(), 0..4u64, any::<bool>()).prop_map(|(length, mut state, odds, negative)| {
        let bytes = (0..length).flat_map(|_| {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            let edges = [u64::MAX, u64::MAX, 0, 1, 1 << 63, u64::MAX >> 1, 0, u64::MAX - 1];
            let limb =
                if state >> 62 < odds { edges[(state >> 40) as usize % 8] } else { state ^ state >> 29 };
            limb.to_le_bytes()
        });
        BigInt::from_bytes_le(if negative { Sign::Minus } else { Sign::Plus }, &bytes.collect::<Vec<_>>())
    })
}

fn any_size() -> impl Strategy<Value = BigInt> + Clone {
    prop_oneof![1 => (-9..10i64).prop_map(BigInt::from), 4 => integers(0..4), 2 => integers(0..40), 1 => integers(40..400)]
}

fn ratios() -> impl Strategy<Value = BigRational> {
    let part = prop_oneof![(-99..100i64).prop_map(BigInt::from), integers(0..4), integers(15..20)];
    (part.clone(), part).prop_map(|(above, below)| BigRational::new(above, below.abs() + 1))
}

fn cases(count: u32) -> ProptestConfig {
    let default = ProptestConfig::default();
    let cases = if std::env::var_os("PROPTEST_CASES").is_some() { default.cases } else { count };
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..default }
}

proptest! {
    #![proptest_config(cases(600))]

    #[test]
    fn integer_arithmetic(a in any_size(), b in any_size()) {
        let (x, y) = (ours(&a), ours(&b));
        prop_assert_eq!(&x + &y, ours(&(&a + &b)));
        prop_assert_eq!(&x - &y, ours(&(&a - &b)));
        prop_assert_eq!(&x * &y, ours(&(&a * &b)));
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!(x.square_root(), ours(&a.abs().sqrt()));
        prop_assert_eq!(x.to_i64(), a.to_i64());
        prop_assert_eq!(Some(x.to_float()), a.to_string().parse().ok());
        if !b.is_zero() {
            prop_assert_eq!(x.truncate_divide(&y), (ours(&(&a / &b)), ours(&(&a % &b))));
            prop_assert_eq!(x.floor_divide(&y), (ours(&a.div_floor(&b)), ours(&a.mod_floor(&b))));
        }
    }

    #[test]
    fn products_are_taken_apart(a in any_size(), b in any_size()) {
        let (a, b) = (a.abs() + 1, b.abs() + 1);
        let (x, y, one) = (ours(&a), ours(&b), Integer::from(1));
        prop_assert_eq!((&(&x * &y) - &one).truncate_divide(&y), (&x - &one, &y - &one));
        let shifted = &(&y << (64 * x.limbs().len() as u64)) - &one;
        prop_assert_eq!(shifted.truncate_divide(&y).1, &y - &one);
        prop_assert_eq!((&(&x * &x) - &one).square_root(), &x - &one);
        prop_assert_eq!((&x * &x).square_root(), x);
    }

    #[test]
    fn common_divisors(a in integers(0..12), b in integers(0..12), c in integers(0..5)) {
        let (a, b) = (a * &c, b * &c);
        prop_assert_eq!(ours(&a).gcd(&ours(&b)), ours(&a.gcd(&b)));
        prop_assert_eq!(ours(&a).lcm(&ours(&b)), ours(&a.lcm(&b)));
    }

    #[test]
    fn bits_and_powers(a in integers(0..5), b in integers(0..5), count in 0..300u32) {
        let (x, y) = (ours(&a), ours(&b));
        prop_assert_eq!(&x << count.into(), ours(&(&a << count)));
        prop_assert_eq!(&x >> count.into(), ours(&(&a >> count)));
        prop_assert_eq!(x.bitwise(&y, |x, y| x & y), ours(&(&a & &b)));
        prop_assert_eq!(x.bitwise(&y, |x, y| x ^ y), ours(&(&a ^ &b)));
        let degree = count % 12 + 1;
        let power = Number::Integer(x.clone().abs().power(degree.into()).unwrap());
        prop_assert_eq!(&power, &Number::Integer(ours(&a.abs().pow(degree))));
        let inverse = Number::from(1).over(&i64::from(degree).into()).unwrap();
        prop_assert_eq!(power.expt(&inverse), Ok(Number::Integer(x.abs())));
    }

    #[test]
    fn integers_in_any_radix(a in any_size(), radix in 2..=36u32) {
        let (number, text) = (Number::Integer(ours(&a)), a.to_str_radix(radix));
        prop_assert_eq!(&number.to_text(radix), &text);
        prop_assert_eq!(Number::parse(&text, radix), Some(number));
    }

    #[test]
    fn ratio_arithmetic(a in ratios(), b in ratios()) {
        let (x, y) = (our_ratio(&a), our_ratio(&b));
        prop_assert_eq!(x.plus(&y), our_ratio(&(&a + &b)));
        prop_assert_eq!(x.minus(&x), Number::from(0));
        prop_assert_eq!(x.times(&y), Ok(our_ratio(&(&a * &b))));
        prop_assert_eq!(x.over(&y).ok(), (!b.is_zero()).then(|| our_ratio(&(&a / &b))));
        prop_assert_eq!(x.compare(&y), a.partial_cmp(&b));
        prop_assert_eq!(Some(x.to_float()), a.to_f64());
        prop_assert_eq!(x.round(Rounding::Ceiling), our_ratio(&a.ceil()));
        prop_assert_eq!(x.round(Rounding::Truncate), our_ratio(&a.trunc()));
        prop_assert_eq!(Number::parse(&a.to_string(), 10), Some(x));
    }

    #[test]
    fn floats_convert_and_print_without_loss(bits: u64, shift in prop_oneof![Just(0), 0..64u32], radix in 2..=36u32) {
        let float = f64::from_bits(bits >> shift);
        let number = Number::Float(float);
        prop_assert_eq!(number.to_exact(), BigRational::from_float(float).as_ref().map(our_ratio));
        prop_assert_eq!(Number::parse(&number.to_string(), 10), Some(number.clone()));
        prop_assert_eq!(Number::parse(&number.to_text(radix), radix), Some(number.clone()));
        if let Some(root) = number.to_exact().map(|exact| exact.magnitude().sqrt()) {
            prop_assert_eq!(root.to_float(), float.abs().sqrt());
        }
    }
}

proptest! {
    #![proptest_config(cases(3))]

    #[test]
    fn huge_products(a in integers(4096..6000), b in integers(4096..6000)) {
        prop_assert!(&ours(&a) * &ours(&b) == ours(&(&a * &b)));
        prop_assert!(&ours(&a) * &ours(&a) == ours(&(&a * &a)));
    }
}
