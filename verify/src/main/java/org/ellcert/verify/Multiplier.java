package org.ellcert.verify;

import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * The weight of one inequality in a proof of infeasibility.
 *
 * @param inequality a side of a row or a bound of a variable
 * @param value nonnegative in a valid certificate
 */
public record Multiplier(Inequality inequality, Rational value) {}
