package io.answerwatcher.scheduler.budget;

import io.answerwatcher.store.ledger.Account;
import java.math.BigDecimal;

/**
 * A budget's limit on one account.
 *
 * @param name the setting that it comes from
 * @param wary whether calls whose cost is still a guess are let through slowly. An intent has too few calls for that
 */
public record Limit(String name, Account account, BigDecimal limitUsd, boolean wary) {}
