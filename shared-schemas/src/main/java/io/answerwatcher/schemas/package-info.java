/**
 * The messages on the topics, and how they are named and encoded. The generated classes carry no null annotations, so
 * the others are marked one by one.
 */
package io.answerwatcher.schemas;
