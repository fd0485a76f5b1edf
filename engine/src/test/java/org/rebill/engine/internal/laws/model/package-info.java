/** A plain description of a tariff and an account. It knows no type of the engine, and prints itself for a failure. */
package org.rebill.engine.internal.laws.model;
