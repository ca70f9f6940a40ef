apiVersion: v2
name: llm-answer-watcher
description: Asks LLMs the questions that buyers ask, and reports which brands the answers name.
type: application
version: 1.0.0
appVersion: "1.0.0"
