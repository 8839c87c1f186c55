// The vector type of the machine that compiles it, with one function for each instruction of the graph.
// min and max return their first operand on a tie or a NaN, as WebAssembly's pmin and pmax do.

const X86 = String.raw`
#include <immintrin.h>
INLINE Vector v_sqrt(Vector a) { return X86(sqrt)(a); }
INLINE Vector v_min(Vector a, Vector b) { return X86(min)(b, a); }
INLINE Vector v_max(Vector a, Vector b) { return X86(max)(b, a); }
INLINE Vector v_multiplyAdd(Vector a, Vector b, Vector c) { return X86(fmadd)(a, b, c); }
INLINE Vector v_multiplySubtract(Vector a, Vector b, Vector c) { return X86(fnmadd)(a, b, c); }
#if LANES == 8
typedef __mmask8 Mask;
#define COMPARE(a, b, test) _mm512_cmp_pd_mask(a, b, test)
#define ROUND(a, mode) _mm512_roundscale_pd(a, mode | _MM_FROUND_NO_EXC)
INLINE Vector v_select(Mask m, Vector a, Vector b) { return _mm512_mask_blend_pd(m, b, a); }
INLINE Mask first_lanes(int count) { return count < LANES ? (1 << count) - 1 : 255; }
#else
typedef Bits Mask;
#define COMPARE(a, b, test) (Mask)_mm256_cmp_pd(a, b, test)
#define ROUND(a, mode) _mm256_round_pd(a, mode | _MM_FROUND_NO_EXC)
INLINE Vector v_select(Mask m, Vector a, Vector b) { return _mm256_blendv_pd(b, a, (Vector)m); }
INLINE Mask first_lanes(int count) { return (Bits){0, 1, 2, 3} < count; }
#endif
INLINE Mask v_less(Vector a, Vector b) { return COMPARE(a, b, _CMP_LT_OQ); }
INLINE Mask v_lessOrEqual(Vector a, Vector b) { return COMPARE(a, b, _CMP_LE_OQ); }
INLINE Mask v_equal(Vector a, Vector b) { return COMPARE(a, b, _CMP_EQ_OQ); }
INLINE Vector v_round(Vector a) { return ROUND(a, _MM_FROUND_TO_NEAREST_INT); }
INLINE Vector v_floor(Vector a) { return ROUND(a, _MM_FROUND_TO_NEG_INF); }
`;

const PORTABLE = String.raw`
typedef Bits Mask;
#define EACH(f) (Vector){f(a[0]), f(a[1])}
INLINE Vector v_sqrt(Vector a) { return EACH(__builtin_sqrt); }
INLINE Vector v_round(Vector a) { return EACH(__builtin_rint); }
INLINE Vector v_floor(Vector a) { return EACH(__builtin_floor); }
INLINE Mask v_less(Vector a, Vector b) { return (Mask)(a < b); }
INLINE Mask v_lessOrEqual(Vector a, Vector b) { return (Mask)(a <= b); }
INLINE Mask v_equal(Vector a, Vector b) { return (Mask)(a == b); }
INLINE Vector v_select(Mask m, Vector a, Vector b) { return (Vector)((m & (Bits)a) | (~m & (Bits)b)); }
INLINE Vector v_min(Vector a, Vector b) { return v_select(v_less(b, a), b, a); }
INLINE Vector v_max(Vector a, Vector b) { return v_select(v_less(a, b), b, a); }
INLINE Mask first_lanes(int count) { return (Mask)((Bits){0, 1} < count); }
INLINE Vector v_multiplyAdd(Vector a, Vector b, Vector c) {
#if defined(__FP_FAST_FMA) || defined(__aarch64__)
  return (Vector){__builtin_fma(a[0], b[0], c[0]), __builtin_fma(a[1], b[1], c[1])};
#else
  return a * b + c;
#endif
}
INLINE Vector v_multiplySubtract(Vector a, Vector b, Vector c) { return v_multiplyAdd(-a, b, c); }
`;

export const PRELUDE = String.raw`
#if defined(__AVX512F__)
#define LANES 8
#define X86(name) _mm512_##name##_pd
#define EVERY_LANE(f) {f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)}
#elif defined(__AVX2__) && defined(__FMA__)
#define LANES 4
#define X86(name) _mm256_##name##_pd
#define EVERY_LANE(f) {f(0), f(1), f(2), f(3)}
#else
#define LANES 2
#define EVERY_LANE(f) {f(0), f(1)}
#endif
#ifndef AHEAD
#define AHEAD 48
#endif
#define INLINE static inline __attribute__((always_inline))
typedef double Vector __attribute__((vector_size(8 * LANES)));
typedef double Unaligned __attribute__((vector_size(8 * LANES), aligned(8)));
typedef long long Bits __attribute__((vector_size(8 * LANES)));
typedef long long Index;
typedef union { double value; double *array; const int *table; } Word;

#ifdef X86
${X86}
#else
${PORTABLE}
#endif

INLINE Vector splat(double x) { return x - (Vector){0}; }
INLINE Vector v_abs(Vector a) { return (Vector)((Bits)a & 0x7fffffffffffffff); }
/* Adding 2^52 to a small integer leaves it in the low bits of the double. */
INLINE Vector v_powerOfTwo(Vector n) { return (Vector)((Bits)(n + (0x1p52 + 1023)) << 52); }
INLINE Vector v_binaryExponent(Vector a) {
  return (Vector)(((Bits)a >> 52 & 0xfff) | (Bits)splat(0x1p52)) - (0x1p52 + 1023);
}

INLINE Vector load(const double *from) { return *(const Unaligned *)from; }

#if LANES == 8
INLINE void store(double *to, Vector value, int count) { _mm512_mask_storeu_pd(to, first_lanes(count), value); }
#else
INLINE void store(double *to, Vector value, int count) {
  if (__builtin_expect(count >= LANES, 1)) *(Unaligned *)to = value;
  else __builtin_memcpy(to, &value, 16);
}
#endif

/* Lanes past the end of a list repeat its last row. */
typedef struct { int of[LANES]; } Slots;
static __attribute__((noinline)) void find_slots(Slots *slots, const int *row, int ports, int count) {
  for (int port = 0; port < ports; port++)
    for (int lane = 0; lane < LANES; lane++)
      slots[port].of[lane] = row[ports * (lane < count ? lane : count - 1) + port];
}

#define GATHERED(lane) from[slots->of[lane]]
static __attribute__((noinline)) Vector gather(const double *from, const Slots *slots) {
  return (Vector)EVERY_LANE(GATHERED);
}

#define SCATTERED(lane) to[slots->of[lane]] = value[lane]
static __attribute__((noinline)) void scatter(double *to, const Slots *slots, Vector value) {
  (void)(Vector)EVERY_LANE(SCATTERED);
}

#define ACROSS_LANES(name, combine) \
  INLINE double name(Vector v) { \
    double a = v[0]; \
    for (int lane = 1; lane < LANES; lane++) { double b = v[lane]; a = combine; } \
    return a; \
  }
ACROSS_LANES(sum_of, a + b)
ACROSS_LANES(min_of, b < a ? b : a)
ACROSS_LANES(max_of, a < b ? b : a)
`;
