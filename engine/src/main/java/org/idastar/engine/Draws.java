package org.idastar.engine;

/**
 * Random numbers (SplitMix64) that are the same on every machine and in every release, for one thread. The JDK does
 * not promise that of its fast generators.
 */
public final class Draws {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long position;

    /** The stream with this number among the independent streams of {@code seed}. */
    public Draws(long seed, long stream) {
        position = hash(hash(0, seed), stream);
    }

    /** Folds {@code value} into {@code hash}, so that every bit of the result depends on both. */
    public static long hash(long hash, long value) {
        return mix(hash + (value + 1) * GOLDEN_GAMMA);
    }

    /** Folds all of {@code bytes} into {@code hash}. */
    public static long hash(long hash, byte[] bytes) {
        long folded = hash;
        for (byte value : bytes) {
            folded = hash(folded, value);
        }
        return folded;
    }

    /** Turns 64 random bits into a number from 0 up to {@code bound}, with a bias below bound / 2^63. */
    public static long below(long bits, long bound) {
        return Math.multiplyHigh(bits >>> 1, 2 * bound);
    }

    private static long mix(long bits) {
        long z = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    /** 64 random bits. */
    public long nextLong() {
        position += GOLDEN_GAMMA;
        return mix(position);
    }

    /** A number from 0 up to {@code bound}, which is under 2^62. */
    public long nextLong(long bound) {
        return below(nextLong(), bound);
    }

    /** A number from 0 up to {@code bound}. */
    public int nextInt(int bound) {
        return (int) nextLong(bound);
    }

    /** A number from 0 up to 1. */
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1p-53;
    }
}
