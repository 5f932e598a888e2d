package cc.redberry.rings.bigint;

import org.apache.commons.math3.random.RandomAdaptor;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The whole numbers that Rings computes with, as a wrapper of {@link java.math.BigInteger}. It
 * takes the place of Rings' own class, which is a copy of the JDK's source that we may not ship. It
 * has the members that Rings calls, and each means what it does in the JDK.
 */
@NullMarked
public final class BigInteger extends Number implements Comparable<BigInteger> {
  public static final BigInteger NEGATIVE_ONE = valueOf(-1);
  public static final BigInteger ZERO = valueOf(0);
  public static final BigInteger ONE = valueOf(1);
  public static final BigInteger TWO = valueOf(2);
  public static final BigInteger THREE = valueOf(3);
  public static final BigInteger FOUR = valueOf(4);
  public static final BigInteger FIVE = valueOf(5);
  public static final BigInteger SEVEN = valueOf(7);
  public static final BigInteger TEN = valueOf(10);

  private final java.math.BigInteger value;

  public BigInteger(java.math.BigInteger value) {
    this.value = value;
  }

  public BigInteger(String digits) {
    this(new java.math.BigInteger(digits));
  }

  public BigInteger(int signum, byte[] magnitude) {
    this(new java.math.BigInteger(signum, magnitude));
  }

  public BigInteger(int bits, RandomGenerator random) {
    this(new java.math.BigInteger(bits, new RandomAdaptor(random)));
  }

  public static BigInteger valueOf(int number) {
    return valueOf((long) number);
  }

  public static BigInteger valueOf(long number) {
    return new BigInteger(java.math.BigInteger.valueOf(number));
  }

  public BigInteger add(BigInteger other) {
    return new BigInteger(value.add(other.value));
  }

  public BigInteger subtract(BigInteger other) {
    return new BigInteger(value.subtract(other.value));
  }

  public BigInteger multiply(BigInteger other) {
    return new BigInteger(value.multiply(other.value));
  }

  public BigInteger divide(BigInteger other) {
    return new BigInteger(value.divide(other.value));
  }

  public BigInteger remainder(BigInteger other) {
    return new BigInteger(value.remainder(other.value));
  }

  public BigInteger mod(BigInteger other) {
    return new BigInteger(value.mod(other.value));
  }

  public BigInteger gcd(BigInteger other) {
    return new BigInteger(value.gcd(other.value));
  }

  public BigInteger modInverse(BigInteger other) {
    return new BigInteger(value.modInverse(other.value));
  }

  public BigInteger multiply(long other) {
    return multiply(valueOf(other));
  }

  public BigInteger mod(long other) {
    return mod(valueOf(other));
  }

  public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
    return new BigInteger(value.modPow(exponent.value, modulus.value));
  }

  public BigInteger[] divideAndRemainder(BigInteger divisor) {
    java.math.BigInteger[] parts = value.divideAndRemainder(divisor.value);
    return new BigInteger[] {new BigInteger(parts[0]), new BigInteger(parts[1])};
  }

  /** Divides, and throws an {@link ArithmeticException} if there is a remainder. */
  public BigInteger divideExact(BigInteger divisor) {
    BigInteger[] parts = divideAndRemainder(divisor);
    if (parts[1].isZero()) {
      return parts[0];
    }
    throw new ArithmeticException(divisor + " does not divide " + this);
  }

  public BigInteger pow(int exponent) {
    return new BigInteger(value.pow(exponent));
  }

  public BigInteger shiftLeft(int bits) {
    return new BigInteger(value.shiftLeft(bits));
  }

  public BigInteger shiftRight(int bits) {
    return new BigInteger(value.shiftRight(bits));
  }

  public BigInteger abs() {
    return new BigInteger(value.abs());
  }

  public BigInteger negate() {
    return new BigInteger(value.negate());
  }

  public BigInteger nextProbablePrime() {
    return new BigInteger(value.nextProbablePrime());
  }

  public BigInteger increment() {
    return add(ONE);
  }

  public BigInteger decrement() {
    return subtract(ONE);
  }

  public int signum() {
    return value.signum();
  }

  public int bitLength() {
    return value.bitLength();
  }

  public int bitCount() {
    return value.bitCount();
  }

  public int intValueExact() {
    return value.intValueExact();
  }

  public long longValueExact() {
    return value.longValueExact();
  }

  public byte[] toByteArray() {
    return value.toByteArray();
  }

  public boolean testBit(int bit) {
    return value.testBit(bit);
  }

  public boolean isProbablePrime(int certainty) {
    return value.isProbablePrime(certainty);
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isOne() {
    return equals(ONE);
  }

  public boolean isMinusOne() {
    return equals(NEGATIVE_ONE);
  }

  public boolean isInt() {
    return bitLength() < Integer.SIZE;
  }

  public boolean isLong() {
    return bitLength() < Long.SIZE;
  }

  @Override
  public int intValue() {
    return value.intValue();
  }

  @Override
  public long longValue() {
    return value.longValue();
  }

  @Override
  public float floatValue() {
    return value.floatValue();
  }

  @Override
  public double doubleValue() {
    return value.doubleValue();
  }

  @Override
  public int compareTo(BigInteger other) {
    return value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInteger that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
