/** The HTTP API: one table of routes, from which the handlers, the access rules and the OpenAPI document all come. */
@NullMarked
package org.trackledger.api.http;

import org.jspecify.annotations.NullMarked;
