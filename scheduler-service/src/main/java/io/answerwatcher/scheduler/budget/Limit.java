package io.answerwatcher.scheduler.budget;

import io.answerwatcher.store.ledger.Account;
import java.math.BigDecimal;

/**
 * A budget's limit on one account.
 *
 * @param name the setting that it comes from
 *
 */
public record Limit(String name, Account account, BigDecimal limitUsd) {}
