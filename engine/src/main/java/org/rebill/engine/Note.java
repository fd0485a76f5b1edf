package org.rebill.engine;

/** Something to know about a bill. The code is for programs; the text is for people and may be reworded. */
public record Note(String code, String text) {}
