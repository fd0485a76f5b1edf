/**
 * Says why a billed amount differs from the computed one. The way in is {@link
 * org.rebill.engine.internal.audit.Auditor}. Each thing that it tries is a changed copy of the tariff or the facts,
 * billed in the ordinary way.
 */
package org.rebill.engine.internal.audit;
