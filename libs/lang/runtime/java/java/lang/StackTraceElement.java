package java.lang;

import java.io.Serializable;

public final class StackTraceElement implements Serializable {

  private final String className, methodName, fileName;
  private final int lineNumber;
  /** The call that it describes. The frames of a deep recursion share one element. */
  int record;

  public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
    this.className = className;
    this.methodName = methodName;
    this.fileName = fileName;
    this.lineNumber = lineNumber;
  }

  public String getClassName() {
    return className;
  }

  public String getMethodName() {
    return methodName;
  }

  public String getFileName() {
    return fileName;
  }

  public int getLineNumber() {
    return lineNumber;
  }

  public boolean equals(Object other) {
    return other instanceof StackTraceElement && toString().equals(other.toString());
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public String toString() {
    return className + "." + methodName + "(" + fileName + ":" + lineNumber + ")";
  }
}
